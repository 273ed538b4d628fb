#include "gallery/record.h"

#include <errno.h>
#include <glib/gstdio.h>

#define LEFT_OVER "left/"

static void clear_file(void *file)
{
    g_free(((BtfRecordedFile *)file)->name);
}

BtfRecord *btf_record_new(const char *digest, const char *program)
{
    BtfRecord *record = g_new(BtfRecord, 1);
    record->digest = g_strdup(digest);
    record->program = g_strdup(program);
    record->files = g_array_new(FALSE, FALSE, sizeof(BtfRecordedFile));
    g_array_set_clear_func(record->files, clear_file);
    return record;
}

void btf_record_free(BtfRecord *record)
{
    g_free(record->digest);
    g_free(record->program);
    g_array_unref(record->files);
    g_free(record);
}

char *btf_record_path(const char *folder, const char *stem, const char *format)
{
    return g_strconcat(folder, "/" BTF_RECORD_FOLDER "/", stem, ".", format, BTF_RECORD_EXTENSION,
                       NULL);
}

/* Every step can be undone, so a change within one word always changes the result. */
static uint64_t mix(uint64_t sum, uint64_t word)
{
    sum = (sum ^ GUINT64_FROM_LE(word)) * UINT64_C(0x9E3779B97F4A7C15);
    return sum ^ (sum >> 32);
}

/* It guards against accidents, not forgery: GLib's digests would take most of a rerun's time. */
static uint64_t checksum_of(const char *bytes, size_t size)
{
    uint64_t sum = size, word;
    size_t done = 0;
    for (; size - done >= sizeof word; done += sizeof word) {
        memcpy(&word, bytes + done, sizeof word);
        sum = mix(sum, word);
    }
    word = 0;
    memcpy(&word, bytes + done, size - done);
    return mix(sum, word);
}

void btf_record_add(BtfRecord *record, const char *name, const GString *content)
{
    BtfRecordedFile file = {.name = g_strdup(name), .left_over = !content};
    if (content) {
        file.size = (int64_t)content->len;
        file.checksum = checksum_of(content->str, content->len);
    }
    g_array_append_val(record->files, file);
}

bool btf_record_fits(const BtfRecord *record, const BtfRecordedFile *file, const char *folder)
{
    g_autofree char *path = g_strconcat(folder, "/", file->name, NULL);
    GStatBuf status;
    if (g_stat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size != file->size)
        return false;
    if (!record->program)
        return true;
    g_autofree char *content = NULL;
    gsize size;
    return g_file_get_contents(path, &content, &size, NULL) &&
           checksum_of(content, size) == file->checksum;
}

static void read_file_line(BtfRecord *record, const char *line)
{
    char *rest;
    BtfRecordedFile file = {.name = g_strdup(strchr(line, '/') + 1),
                            .left_over = g_str_has_prefix(line, LEFT_OVER)};
    file.size = g_ascii_strtoll(line, &rest, 10);
    file.checksum = g_ascii_strtoull(rest, NULL, 16);
    g_array_append_val(record->files, file);
}

BtfRecord *btf_record_read(const char *path)
{
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL) || !g_str_has_suffix(text, "\nend\n"))
        return NULL;
    char *rest = text;
    g_autoptr(BtfRecord) record = btf_record_new(strsep(&rest, "\n"), NULL);
    for (char *line = strsep(&rest, "\n"); !g_str_equal(line, "end"); line = strsep(&rest, "\n")) {
        if (strchr(line, '/'))
            read_file_line(record, line);
        else if (!record->program)
            record->program = g_strdup(line);
    }
    return record->files->len > 0 ? g_steal_pointer(&record) : NULL;
}

/* A record that is cut short lacks its last line, so it can be written in place. */
bool btf_record_write(const BtfRecord *record, const char *path, GError **error)
{
    FILE *out = fopen(path, "w");
    if (out) {
        fprintf(out, "%s\n%s\n", record->digest, record->program);
        for (int i = 0; i < BTF_LEN(record->files); i++) {
            const BtfRecordedFile *file = &g_array_index(record->files, BtfRecordedFile, i);
            if (file->left_over)
                fprintf(out, LEFT_OVER "%s\n", file->name);
            else
                fprintf(out, "%" G_GINT64_FORMAT " %" G_GINT64_MODIFIER "x/%s\n",
                        (gint64)file->size, (guint64)file->checksum, file->name);
        }
        fputs("end\n", out);
    }
    return (out && fclose(out) == 0) ||
           btf_fail(error, BTF_ERROR_SYSTEM, "cannot write %s: %s", path, g_strerror(errno));
}
