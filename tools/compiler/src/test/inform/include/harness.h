! Calls Test() with somewhere to print, on either machine.
System_file;

#Ifdef TARGET_GLULX;
Global test_window;
#Endif;

[ Main;
    #Ifdef TARGET_GLULX;
    @setiosys 2 0;
    test_window = glk($23, 0, 0, 0, 3, 0);    ! glk_window_open, a text buffer
    glk($2F, test_window);                    ! glk_set_window
    #Endif;
    Test();
];
