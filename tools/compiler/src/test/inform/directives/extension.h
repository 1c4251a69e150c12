System_file;
Replace Greet PlainGreet;
Replace Part PlainPart;
[ Greet; print "hello"; ];
[ Part; print "goodbye"; ];
[ Greet; PlainGreet(); print " again"; ];
