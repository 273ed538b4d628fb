#include "base/log.h"

G_GNUC_PRINTF(3, 0)
static char *message_of(const BtfLog *log, BtfRemedy remedy, const char *format, va_list arguments)
{
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    const char *advice = log->advice ? log->advice[remedy] : NULL;
    return g_strjoin("; ", cause, advice, NULL);
}

void btf_log_note(BtfLog *log, BtfRemedy remedy, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = message_of(log, remedy, format, arguments);
    va_end(arguments);
    btf_note(log->notes, "%s", message);
}

bool btf_log_fail(BtfLog *log, BtfErrorCode code, BtfRemedy remedy, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = message_of(log, remedy, format, arguments);
    va_end(arguments);
    return btf_fail(btf_log_error(log), (int)code, "%s", message);
}
