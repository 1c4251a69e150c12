/* The command line of a story that uses our own Glk. */

#if defined(__unix__) || defined(__APPLE__)
#include <unistd.h>
#define INPUT_IS_TERMINAL() isatty(STDIN_FILENO)
#elif defined(_WIN32)
#include <io.h>
#define INPUT_IS_TERMINAL() _isatty(0)
#else
#define INPUT_IS_TERMINAL() 0
#endif

static void host_exit(const char *message) {
    while (objects[FILEREF])
        destroy_fileref((struct fileref *)objects[FILEREF]);
    fflush(stdout);
    if (message)
        fprintf(stderr, "\nThe story has stopped: %s.\n", message);
    exit(message != NULL);
}

static int read_seed(const char *text) {
    char *end;
    fixed_seed = (word)strtoul(text, &end, 10);
    return fixed_seed && !*end;
}

int main(int count, char **words) {
    echoes_commands = !INPUT_IS_TERMINAL();
    for (int i = 1; i < count; i++) {
        if (!strcmp(words[i], "--no-echo")) {
            echoes_commands = 0;
        } else if (!strcmp(words[i], "--file") && i + 1 < count) {
            chosen_file = words[++i];
        } else if (!strcmp(words[i], "--seed") && i + 1 < count && read_seed(words[i + 1])) {
            i++;
        } else {
            fprintf(stderr,
                    "Usage: %s [--seed NUMBER] [--file NAME] [--no-echo]\n"
                    "  --seed     fixes chance, with a number above zero\n"
                    "  --file     answers every prompt for a file\n"
                    "  --no-echo  does not repeat piped commands\n",
                    words[0]);
            return strcmp(words[i], "--help") != 0;
        }
    }
    play();
}
