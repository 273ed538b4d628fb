/* The command. Nothing outside this folder prints or exits. */
#pragma once

#include "cli/scope.h"

typedef struct {
    const char *name; /* of the command */
    const char *word; /* what follows it, for a command that takes one; or NULL */
    BtfOptions *options;
    BtfNotes *notes;
} BtfInvocation;

typedef bool BtfRun(const BtfInvocation *invocation, GError **error);

typedef struct {
    const char *name, *arguments, *summary;
    BtfRun *run;
    bool takes_word;
    BtfTakesOption *takes; /* for its own help */
} BtfCommand;

/* All but the figures. Ends with a NULL name. */
extern const BtfCommand btf_commands[];

BtfRun btf_run_figure, btf_run_report, btf_run_theme, btf_run_recipe, btf_run_gallery, btf_run_help,
    btf_run_man, btf_run_completion;

/* The help of the figure or command that `arguments` name, whatever else is among them. */
bool btf_cli_help(const BtfInvocation *invocation, char **arguments, GError **error);

/* Sorts `arguments` (NULL-ended) into options and words. A negative number is a word. */
bool btf_arguments_read(char **arguments, BtfOptions *options, GPtrArray *words, GError **error);

/* For arguments that were read: the flag that stands just before each word, or NULL. */
GPtrArray *btf_arguments_flags_before(char **arguments);

/* Looks among the words after the first `used` for one that was meant as a flag's value. That is an
   error if the command cannot take it as a key, and else gets a note. */
bool btf_arguments_check_flags(char **arguments, const GPtrArray *words, int used,
                               const BtfOptions *options, BtfNotes *notes, GError **error);
bool btf_refuse_flag_value(const char *flag, const char *word, GError **error);

/* Makes the words after the first `used` the option --keys. */
bool btf_arguments_take_keys(const GPtrArray *words, int used, BtfOptions *options, GError **error);

/* Adds a BtfPartSpec to `parts` for each --part. */
bool btf_cli_read_parts(BtfOptions *options, GPtrArray *parts, GError **error);

/* The name after each -o, or else "-" for standard output. */
const char *const *btf_cli_paths(const BtfInvocation *invocation, int *count);

/* btf_files_save, for all outputs of a command. */
bool btf_cli_save(const GArray *files, GError **error);

/* Writes plain `text`, which it takes over, to each of the paths. Refuses a name such as x.json. */
bool btf_cli_write(const BtfInvocation *invocation, GString *text, GError **error);

/* Fails if an -o names a file that the options read. */
bool btf_cli_spare_inputs(const BtfOptions *options, GError **error);

/* The same for the files that the `parts` of a figure read. */
bool btf_cli_spare_parts(const BtfOptions *options, const GPtrArray *parts, GError **error);

/* One message on standard error. */
void btf_cli_say(const char *format, ...) G_GNUC_PRINTF(1, 2);
