#include "api/request.h"

#include "api/error.h"
#include "base/format.h"
#include "base/save.h"
#include "command/job.h"
#include "command/report/report.h"

const char *btf_version(void)
{
    return BTF_VERSION;
}

void btf_free(void *memory)
{
    g_free(memory);
}

typedef struct {
    char *option;
    GError *error;
} Rejection;

static void free_rejection(void *data)
{
    Rejection *rejection = data;
    g_free(rejection->option);
    g_error_free(rejection->error);
    g_free(rejection);
}

static void forget_rejection(btf_request *request, const char *option)
{
    for (guint i = 0; i < request->rejections->len; i++) {
        const Rejection *rejection = request->rejections->pdata[i];
        if (g_str_equal(rejection->option, option)) {
            g_ptr_array_remove_index(request->rejections, i);
            return;
        }
    }
}

static void keep_rejection(btf_request *request, const char *option)
{
    Rejection *rejection = g_new(Rejection, 1);
    *rejection = (Rejection){.option = g_strdup(option), .error = g_error_copy(request->error)};
    btf_error_reword(rejection->error, NULL, NULL);
    g_ptr_array_add(request->rejections, rejection);
}

bool btf_request_check(const btf_request *request, GError **error)
{
    if (request->rejections->len == 0)
        return true;
    const Rejection *oldest = request->rejections->pdata[0];
    g_propagate_error(error, g_error_copy(oldest->error));
    return false;
}

btf_request *btf_request_new(void)
{
    btf_request *request = g_new(btf_request, 1);
    *request = (btf_request){
        .options = btf_options_new(),
        .notes = btf_notes_new(),
        .rejections = g_ptr_array_new_with_free_func(free_rejection),
    };
    return request;
}

void btf_request_free(btf_request *request)
{
    if (!request)
        return;
    btf_options_free(request->options);
    g_ptr_array_unref(request->notes);
    g_ptr_array_unref(request->rejections);
    g_clear_error(&request->error);
    g_free(request);
}

void btf_request_begin(btf_request *request)
{
    g_clear_error(&request->error);
    g_ptr_array_set_size(request->notes, 0);
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++)
        btf_options_mark_unread(request->options, id);
}

void btf_request_end(btf_request *request)
{
    if (!request->error)
        btf_options_note_unread(request->options, request->notes);
}

static btf_status status_of(const btf_request *request)
{
    return btf_error_status(request->error);
}

/* A missing name is an unknown one. */
static const char *or_empty(const char *name)
{
    return name ? name : "";
}

btf_status btf_request_set(btf_request *request, const char *option, const char *value)
{
    btf_request_begin(request);
    int id = btf_option_find(or_empty(option), &request->error);
    if (id != BTF_NONE && value)
        btf_options_set(request->options, (BtfOptionId)id, value, &request->error);
    else if (id != BTF_NONE)
        btf_options_unset(request->options, (BtfOptionId)id);

    const char *name = id == BTF_NONE ? or_empty(option) : btf_option_table[id].name;
    forget_rejection(request, name);
    if (request->error && value)
        keep_rejection(request, name);
    return status_of(request);
}

btf_status btf_request_set_keys(btf_request *request, const long long *keys, size_t count)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (size_t i = 0; i < count; i++) {
        btf_append_int(list, keys[i]);
        g_string_append_c(list, ',');
    }
    return btf_request_set(request, "keys", list->str);
}

const char *btf_request_error(const btf_request *request)
{
    return request->error ? request->error->message : NULL;
}

const char *btf_request_note(const btf_request *request, size_t index)
{
    return index < request->notes->len ? request->notes->pdata[index] : NULL;
}

void btf_give_bytes(const GString *content, char **bytes, size_t *size)
{
    if (bytes)
        *bytes = content ? BTF_DUP(content->str, content->len + 1) : NULL;
    if (size)
        *size = content ? content->len : 0;
}

static BtfJob *render(btf_request *request, const char *name, const BtfFormat *format,
                      const char *path, GArray *files)
{
    const BtfFigure *figure = format ? btf_figure_find(or_empty(name), &request->error) : NULL;
    g_autoptr(BtfJob) job =
        figure ? btf_job_new(figure, request->options, request->notes, &request->error) : NULL;
    return job && btf_job_render(job, format, path, files, &request->error) ? g_steal_pointer(&job)
                                                                            : NULL;
}

btf_status btf_request_render_file(btf_request *request, const char *figure, const char *path)
{
    btf_request_begin(request);
    g_autoptr(GArray) files = btf_files_new();
    const BtfFormat *format = btf_format_of_path(or_empty(path), &request->error);
    g_autoptr(BtfJob) job = render(request, figure, format, path, files);
    if (job && btf_files_save(files, &request->error)) {
        btf_job_note_old_frames(job, format, path);
        btf_job_verdict(job, &request->error);
    }
    btf_request_end(request);
    return status_of(request);
}

btf_status btf_request_render(btf_request *request, const char *figure, const char *format,
                              char **bytes, size_t *size)
{
    btf_request_begin(request);
    g_autoptr(GArray) files = btf_files_new();
    g_autoptr(BtfJob) job =
        render(request, figure, btf_format_find(or_empty(format), &request->error), "-", files);
    const GString *content = job ? g_array_index(files, BtfFile, 0).content : NULL;
    btf_give_bytes(content, bytes, size);
    if (job)
        btf_job_verdict(job, &request->error);
    btf_request_end(request);
    return status_of(request);
}

btf_status btf_draw(const char *figure, const char *keys, const char *path, char **message)
{
    btf_request *request = btf_request_new();
    btf_request_set(request, "keys", keys);
    btf_status status = btf_request_render_file(request, figure, path);
    if (message)
        *message = g_strdup(btf_request_error(request));
    btf_request_free(request);
    return status;
}

typedef struct {
    btf_line_handler handler;
    void *data;
    bool stopped;
} Receiver;

static bool hand_over_lines(GString *out, void *data)
{
    Receiver *receiver = data;
    char *line = out->str;
    for (char *end; !receiver->stopped && (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        receiver->stopped = !receiver->handler(line, receiver->data);
    }
    g_string_erase(out, 0, line - out->str);
    return !receiver->stopped;
}

btf_status btf_request_report(btf_request *request, const char *command, const char *what,
                              btf_line_handler handler, void *data)
{
    btf_request_begin(request);
    g_autoptr(GString) out = g_string_new(NULL);
    Receiver receiver = {handler, data, false};
    BtfReport report = {request->options, request->notes, out, hand_over_lines, &receiver};
    if (btf_report(&report, or_empty(command), what, &request->error))
        hand_over_lines(out, &receiver);
    btf_request_end(request);
    return status_of(request);
}

btf_status btf_request_count(btf_request *request, const char *what, char **digits)
{
    btf_request_begin(request);
    g_autoptr(GString) out = g_string_new(NULL);
    BtfAnswer answer = {
        .options = request->options, .notes = request->notes, .out[BTF_AS_TEXT] = out};
    bool counted = btf_report_count(&answer, what, &request->error);
    if (digits)
        *digits = counted ? g_strdup(g_strchomp(out->str)) : NULL;
    btf_request_end(request);
    return status_of(request);
}
