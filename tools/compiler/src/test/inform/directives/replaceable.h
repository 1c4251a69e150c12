System_file;
[ Greet; return 1; ];
[ Part; return 10; ];
[ UsesGreet; return Greet(); ];
