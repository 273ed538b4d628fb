#include "command/encoding.h"

#include "base/decode.h"
#include "render/theme.h"

bool btf_theme_needs_encoding(const BtfOptions *options, const char *encoding)
{
    BtfOptions view = btf_options_view(options);
    const char *name = btf_options_text(&view, BTF_OPT_THEME);
    if (!name || btf_theme_is_built_in(name) || !g_file_test(name, G_FILE_TEST_IS_REGULAR))
        return false;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    BtfTheme theme;
    btf_theme_load_encoded(&theme, name, encoding, paths, NULL, NULL);
    for (int i = 0; i < BTF_LEN(paths); i++)
        if (btf_file_needs_encoding(paths->pdata[i]))
            return true;
    return false;
}

void btf_options_inherit_encoding(BtfOptions *options, const char *encoding)
{
    if (!encoding || btf_options_has(options, BTF_OPT_ENCODING))
        return;
    bool is_needed = btf_theme_needs_encoding(options, encoding);
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT && !is_needed; id++) {
        const char *path = btf_options_file(options, id);
        is_needed = path && btf_file_needs_encoding(path);
    }
    if (!is_needed)
        return;
    btf_options_set(options, BTF_OPT_ENCODING, encoding, NULL);
    btf_options_mark_read(options, BTF_OPT_ENCODING);
}
