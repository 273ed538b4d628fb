/* Calls every function of the header beside it. It prints program.txt. */
#include <btfig/btfig.h>
#include <stdio.h>
#include <string.h>

static int print_line(const char *line, void *lines_left)
{
    puts(line);
    return --*(int *)lines_left > 0;
}

static void print_evolution(btf_request *request)
{
    btf_evolution *evolution = btf_evolution_new(request);
    printf("%s\n%s\n", btf_evolution_tree(evolution), btf_evolution_historic(evolution));
    for (int which = BTF_PERMUTATION; which <= BTF_PI_IOTA; which++) {
        size_t count;
        const int *sequence = btf_evolution_sequence(evolution, (btf_sequence)which, &count);
        for (size_t i = 0; i < count; i++)
            printf("%d%c", sequence[i], i + 1 < count ? ',' : '\n');
    }
    btf_evolution_free(evolution);
}

static void print_reports(btf_request *request)
{
    char *digits;
    btf_status status = btf_request_count(request, "permutations", &digits);
    printf("count: %d %s\n", status, digits);
    btf_free(digits);
    int lines_left = 2;
    status = btf_request_report(request, "list", "labellings", print_line, &lines_left);
    printf("list: %d\n", status);
}

static void print_figures(btf_request *request)
{
    char *bytes;
    size_t size;
    btf_status status = btf_request_render(request, "dag", "pdf", &bytes, &size);
    printf("to memory: %d %.4s %d\n", status, bytes, size > 1000 && bytes[size] == '\0');
    btf_free(bytes);
    printf("to a file: %d\n", btf_request_render_file(request, "walkthrough", "walkthrough.png"));
    printf("to no folder: %d\n", btf_request_render_file(request, "btree", "absent/t.svg"));
    printf("in one call: %d\n", btf_draw("bijection", "3,1,2", "bijection.svg", NULL));
}

static void print_faults(btf_request *request)
{
    btf_status status = btf_request_set(request, "order", "2");
    printf("bad value: %d %d\n", status, btf_request_error(request) != NULL);
    status = btf_request_set(request, "keys", NULL);
    printf("next call: %d %d\n", status, btf_request_error(request) != NULL);
    btf_request_set(request, "tree", "[[1],2,[3],4,[5]]");
    btf_evolution_free(btf_evolution_new(request));
    printf("note: %d\n", btf_request_note(request, 0) != NULL);
    char *message;
    status = btf_draw("dag", "1 1", "never.svg", &message);
    printf("bad keys: %d %d\n", status, strlen(message) > 0);
    btf_free(message);
}

int main(void)
{
    printf("version: %.2s\n", btf_version());
    btf_request *request = btf_request_new();
    btf_request_set_keys(request, (const long long[]){60, -1, 2, 40, 70, 50, 90, 80, 30}, 9);
    print_evolution(request);
    print_reports(request);
    print_figures(request);
    print_faults(request);
    btf_request_free(request);
    return 0;
}
