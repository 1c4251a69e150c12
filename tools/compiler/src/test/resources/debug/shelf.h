System_file;
[ Replaced value; return value; ];
