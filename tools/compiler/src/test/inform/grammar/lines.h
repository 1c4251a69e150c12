! Prints the grammar of a verb from the story's tables, as a library would read it (version 2).
[ ShowVerb word line count action;
    #Ifdef TARGET_ZCODE;
    line = #grammar_table-->(255 - word->#dict_par2);
    #Ifnot;
    line = #grammar_table-->(256 - word->#dict_par2);
    #Endif;
    for (count = (line++)->0 : count > 0 : count--) {
        action = 256 * line->0 + line->1;
        line = line + 2;
        #Ifdef TARGET_GLULX;
        action = action + $400 * (line++)->0;
        #Endif;
        print "*";
        for (: line->0 ~= 15 : line = line + 1 + WORDSIZE) ShowToken(line->0, (line + 1)-->0);
        line++;
        print " -> ";
        #Ifdef TARGET_ZCODE;
        indirect(#actions_table-->(action & $3FF));
        #Ifnot;
        indirect(#actions_table-->(1 + (action & $3FF)));
        #Endif;
        if (action & $400) print " reverse";
        if (count > 1) print " ";
    }
    new_line;
];

[ ShowToken type value;
    print " ";
    if (type & $10) print "/";
    switch (type & $F) {
        1: print "token", value;
        2: print "'", (address) value, "'";
        3: print "noun="; value();
        4: print "attribute", value;
        5: print "scope="; value();
        6: value();
    }
];

[ TakeSub; print "Take"; ];
[ DropSub; print "Drop"; ];
[ GiveSub; print "Give"; ];
