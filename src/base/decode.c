#include "base/decode.h"

#include "base/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { SNIFFED_BYTES = 4096, READ_BYTES = 1 << 16, DOS_END_OF_FILE = 0x1a };
enum { ESCAPE = 0x1b }; /* with which ISO-2022-JP, all ASCII, switches to Japanese */

static bool starts_with(const GString *text, const char *mark, gsize length)
{
    return text->len >= length && memcmp(text->str, mark, length) == 0;
}

/* UTF-16 and UTF-32 by their marks, or UTF-16 by the zero halves of its ASCII characters. */
static const char *wide_encoding(const GString *text)
{
    if (starts_with(text, "\xff\xfe\0\0", 4))
        return "UTF-32LE";
    if (starts_with(text, "\0\0\xfe\xff", 4))
        return "UTF-32BE";
    if (starts_with(text, "\xff\xfe", 2))
        return "UTF-16LE";
    if (starts_with(text, "\xfe\xff", 2))
        return "UTF-16BE";
    gsize zeros[2] = {0, 0}, seen = MIN(text->len, SNIFFED_BYTES);
    for (gsize i = 0; i < seen; i++)
        zeros[i % 2] += text->str[i] == '\0';
    if (text->len % 2 || 16 * MAX(zeros[0], zeros[1]) <= seen || zeros[0] == zeros[1])
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

static bool convert(GString *text, const char *encoding, GError **error)
{
    gsize read = 0, written = 0;
    g_autoptr(GError) cause = NULL;
    g_autofree char *converted =
        g_convert(text->str, (gssize)text->len, "UTF-8", encoding, &read, &written, &cause);
    if (g_error_matches(cause, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION))
        return btf_bad_input(error, "unknown encoding '%s'; `iconv -l` lists them", encoding);
    if (!converted || read < text->len)
        return btf_bad_input(error, "this is not text in %s; save it as UTF-8 or give --encoding",
                             encoding);
    g_string_truncate(text, 0);
    g_string_append_len(text, converted, (gssize)written);
    return true;
}

static bool is_invisible(gunichar c)
{
    return c == 0xfeff || c == 0x200b || c == 0x2060 || c == 0xad || c == 0x200e || c == 0x200f ||
           (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
}

/* In place: no replacement is longer than what it replaces. */
static bool normalise(GString *text, GError **error)
{
    char *to = text->str;
    const char *end = text->str + text->len;
    for (const char *at = text->str, *next; at < end; at = next) {
        next = at + 1;
        if ((*at >= ' ' && *at < 0x7f) || *at == '\n' || *at == '\t') {
            *to++ = *at;
            continue;
        }
        next = g_utf8_next_char(at);
        gunichar c = g_utf8_get_char(at);
        if (is_invisible(c) || (c == '\r' && *next == '\n') ||
            (c == DOS_END_OF_FILE && next == end))
            continue;
        if (c == '\r' || c == '\f' || c == 0x85 || c == 0x2028 || c == 0x2029)
            *to++ = '\n';
        else if (g_unichar_isspace(c))
            *to++ = ' ';
        else if (g_unichar_iscntrl(c) || c == 0xfffe || c == 0xffff)
            return btf_bad_input(error, "line %d has the control character U+%04X; is this text?",
                                 btf_line_of(text->str, to), c);
        else
            to += g_unichar_to_utf8(c, to);
    }
    g_string_truncate(text, (gsize)(to - text->str));
    return true;
}

static bool is_unicode(const GString *text)
{
    return wide_encoding(text) || (g_utf8_validate_len(text->str, text->len, NULL) &&
                                   !memchr(text->str, ESCAPE, text->len));
}

static bool has_byte_order_mark(const GString *text)
{
    return starts_with(text, "\xef\xbb\xbf", 3) || starts_with(text, "\xff\xfe", 2) ||
           starts_with(text, "\xfe\xff", 2);
}

/* `source` is what a note calls the text. */
static bool decode(GString *text, const char *source, const char *encoding, BtfNotes *notes,
                   GError **error)
{
    if (starts_with(text, "PK\3\4", 4) || starts_with(text, "\xd0\xcf\x11\xe0", 4))
        return btf_bad_input(error, "this is a spreadsheet or an archive; save it as CSV");
    if (!encoding || has_byte_order_mark(text))
        encoding = wide_encoding(text);
    if (encoding && !convert(text, encoding, error))
        return false;
    if (memchr(text->str, '\0', text->len))
        return btf_bad_input(error, "this is binary data, not text");
    if (!g_utf8_validate_len(text->str, text->len, NULL)) {
        if (encoding || starts_with(text, "\xef\xbb\xbf", 3))
            return btf_bad_input(error, "this text is damaged: some bytes are no characters");
        if (!convert(text, "WINDOWS-1252", error))
            return false;
        btf_note(notes, "%s is not UTF-8, so it is read as Windows-1252; --encoding names another",
                 source);
    }
    return normalise(text, error);
}

bool btf_decode(GString *text, const char *encoding, BtfNotes *notes, GError **error)
{
    return decode(text, "the text", encoding, notes, error);
}

static bool read_all(int file, int most_mib, GString *text, GError **error)
{
    gsize most = (gsize)most_mib << 20;
    struct stat status;
    bool too_long = fstat(file, &status) == 0 && (gsize)status.st_size > most;
    while (!too_long) {
        char block[READ_BYTES];
        ssize_t count = read(file, block, sizeof block);
        if (count == 0)
            return true;
        if (count < 0 && errno != EINTR)
            return btf_bad_input(error, "%s", g_strerror(errno));
        g_string_append_len(text, block, MAX(count, 0));
        too_long = text->len > most;
    }
    return btf_past_limit(error, "longer than the limit of %d MiB; give a part of it, as with head",
                          most_mib);
}

static GString *read_text(const char *path, int most_mib, const char *encoding, bool unicode_first,
                          BtfNotes *notes, GError **error)
{
    bool standard = g_str_equal(path, "-");
    int file = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    g_autoptr(GString) text = g_string_new(NULL);
    bool done = file < 0 ? btf_bad_input(error, "%s", g_strerror(errno))
                         : read_all(file, most_mib, text, error);
    if (!standard && file >= 0)
        close(file);
    if (unicode_first && is_unicode(text))
        encoding = NULL;
    if (done && decode(text, btf_source_name(path), encoding, notes, error))
        return g_steal_pointer(&text);
    g_prefix_error(error, "%s: ", btf_source_name(path));
    return NULL;
}

GString *btf_read_text(const char *path, int most_mib, const char *encoding, BtfNotes *notes,
                       GError **error)
{
    return read_text(path, most_mib, encoding, false, notes, error);
}

GString *btf_read_unicode_or(const char *path, int most_mib, const char *encoding, BtfNotes *notes,
                             GError **error)
{
    return read_text(path, most_mib, encoding, true, notes, error);
}

bool btf_file_needs_encoding(const char *path)
{
    int file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (file < 0)
        return false;
    g_autoptr(GString) text = g_string_new(NULL);
    bool done = read_all(file, BTF_MAX_FILE_MIB, text, NULL);
    close(file);
    return done && !is_unicode(text);
}

const char *btf_source_name(const char *path)
{
    return g_str_equal(path, "-") ? "standard input" : path;
}

int btf_line_of(const char *text, const char *at)
{
    int line = 1;
    for (; text < at; text++)
        line += *text == '\n';
    return line;
}
