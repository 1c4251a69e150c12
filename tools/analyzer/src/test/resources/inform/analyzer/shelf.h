System_file;
[ LiveShelved; ];
[ DeadShelved; ];
[ DeadInZoo; ];
