/* Every option, once. The command line, manifests, the C API, --help, the man page and the shell
   completion all come from this list. Include it with these macros defined:

   GROUP(title)
   OPTION(id, name, letter, role, kind, least, most, argument, help)

   The role is a BtfOptionRole and the kind a BtfOptionKind, each without its prefix.
   The argument of a CHOICE lists its words, in the order of the enum that they select. */

// clang-format off
GROUP("Input (one of the first six, or keys as arguments)")
OPTION(KEYS, "keys", 0, INPUT, TEXT, 0, 0, "LIST", "keys in the order of insertion")
OPTION(INPUT, "input", 'i', INPUT, PATH, 0, 0, "FILE", "keys from a file; - is standard input")
OPTION(RANDOM, "random", 0, INPUT, INTEGER, 1, BTF_MAX_KEYS, "N", "a random permutation of 1 to N")
OPTION(TREE, "tree", 0, INPUT, NOTATION, 0, 0, "TREE", "a B-tree, as [[1],2,[3]]; * may stand for every key")
OPTION(HISTORIC, "historic", 0, INPUT, NOTATION, 0, 0, "TREE", "a historic tree, as 1(2(3(_,4)))")
OPTION(LEAVES, "leaves", 0, INPUT, NOTATION, 0, 0, "LIST", "the leaf that each step enters, from 1")
OPTION(PI1, "pi1", 0, SETTING, NOTATION, 0, 0, "LIST", "with --tree: the order in which keys left the leaves")
OPTION(SEED, "seed", 0, SETTING, SEED, 0, 0, "S", "for --random, samples and --simulate (default 1)")
OPTION(ORDER, "order", 0, SETTING, RANGE, 3, BTF_MAX_ORDER, "D", "the most children of a node (default 3)")
OPTION(M, "m", 'm', SETTING, RANGE, 1, BTF_MAX_ORDER / 2, "M", "the same as --order 2M+1")
OPTION(SPLIT, "split", 0, SETTING, CHOICE, 0, 0, "lower|upper", "which middle key goes up at even order")

GROUP("Reading keys")
OPTION(COMPARE, "compare", 0, SETTING, CHOICE, 0, 0, "auto|number|text", "how keys are ordered")
OPTION(DUPLICATES, "duplicates", 0, SETTING, CHOICE, 0, 0, "error|skip", "what a repeated key does")
OPTION(COLUMN, "column", 0, SETTING, TEXT, 0, 0, "NAME|NUMBER|all", "the column of a table")
OPTION(HEADER, "header", 0, SETTING, CHOICE, 0, 0, "auto|yes|no", "whether the first row is a header")
OPTION(SEPARATOR, "separator", 0, SETTING, CHOICE, 0, 0, "auto|comma|semicolon|tab|space|line", "what stands between keys or cells")
OPTION(DECIMAL, "decimal", 0, SETTING, CHOICE, 0, 0, "auto|point|comma", "the decimal mark")
OPTION(ENCODING, "encoding", 0, SETTING, TEXT, 0, 0, "NAME", "that of the file, as latin2")

GROUP("Choosing")
OPTION(INDEX, "index", 0, SETTING, BIG, 0, 0, "K", "take the K-th labelling of G, from 1")
OPTION(LIMIT, "limit", 0, SETTING, INTEGER, 0, G_MAXINT64, "K", "show, list or sample this many")
OPTION(SAMPLE, "sample", 0, SETTING, INTEGER, 1, BTF_MAX_PANELS, "K", "show K uniform samples on a sheet")
OPTION(OF, "of", 0, SETTING, CHOICE, 0, 0, "history|tree", "whose permutations")
OPTION(N, "n", 'n', SETTING, INTEGER, 1, BTF_MAX_KEYS, "N", "the number of keys, for histories and statistics")
OPTION(MAX_SECONDS, "max-seconds", 0, SETTING, REAL, 0, 1000000000, "S", "refuse a count predicted to take longer (default 60)")
OPTION(MAX_MEMORY, "max-memory", 0, SETTING, REAL, 0, 1000000, "GIB", "or to take more memory (default 4)")

GROUP("Figures")
OPTION(LABELS, "labels", 0, SETTING, CHOICE, 0, 0, "keys|ranks|dots", "what stands for a key")
OPTION(TRIM, "trim", 0, SETTING, INTEGER, 0, BTF_MAX_NESTING, "K", "btree: without its K lowest levels")
OPTION(NO_EXTERNALS, "no-externals", 0, SETTING, FLAG, 0, 0, NULL, "leave out external vertices")
OPTION(REDUCED, "reduced", 0, SETTING, FLAG, 0, 0, NULL, "historic trees without their first m vertices")
OPTION(STEPS, "steps", 0, SETTING, RANGE, 1, BTF_MAX_KEYS, "A..B", "only these steps of a history")
OPTION(HIGHLIGHT, "highlight", 0, SETTING, FLAG, 0, 0, NULL, "mark each step's new key, split and vertex")
OPTION(FRAMES, "frames", 0, SETTING, FLAG, 0, 0, NULL, "one step a page (PDF) or a file")
OPTION(TIMELINE, "timeline", 0, SETTING, FLAG, 0, 0, NULL, "dag, labellings: a vertex's height is its label")
OPTION(RANGES, "ranges", 0, SETTING, FLAG, 0, 0, NULL, "dag: each vertex's least and greatest label")
OPTION(CHECK, "check", 0, SETTING, NOTATION, 0, 0, "TREE", "dag: draw this labelling and mark what it violates")
OPTION(WITH_HISTORY, "with-history", 0, SETTING, FLAG, 0, 0, NULL, "labellings: each beside its B-trees")
OPTION(COLUMNS, "columns", 0, SETTING, INTEGER, 1, BTF_MAX_PANELS, "N", "panels in a row")
OPTION(CAPTION, "caption", 0, SETTING, TEXT, 0, BTF_MAX_CAPTION_BYTES, "TEXT", "a caption, with simple mathematics between $ signs")
OPTION(LAYOUT, "layout", 0, SETTING, CHOICE, 0, 0, "auto|dot|tidy", "the layout engine")
OPTION(DETAIL, "detail", 0, SETTING, CHOICE, 0, 0, "auto|full|silhouette", "whether a large tree keeps its labels")

GROUP("Statistics")
OPTION(SIMULATE, "simulate", 0, SETTING, INTEGER, 1, 1000000000, "K", "leaves: also build K random B-trees")
OPTION(MOMENTS, "moments", 0, SETTING, FLAG, 0, 0, NULL, "leaves: only the mean and the variance")

GROUP("Output")
OPTION(OUTPUT, "output", 'o', COMMAND_LINE, LIST, 0, 0, "FILE", "a file, in the format of its extension; may repeat")
OPTION(FORMAT, "format", 'f', SETTING, TEXT, 0, 0, "FORMAT", "svg, pdf, png, tex, dot, txt, html, json; csv for tables")
OPTION(JSON, "json", 0, COMMAND_LINE, FLAG, 0, 0, NULL, "the same as -f json")
OPTION(THEME, "theme", 0, SETTING, TEXT, 0, 0, "NAME|FILE", "paper, mono, colourblind, slides, dark or a file")
OPTION(SET, "set", 0, SETTING, LIST, 0, 0, "KEY=VALUE", "change one key of the theme; may repeat")
OPTION(TRANSPARENT, "transparent", 0, SETTING, FLAG, 0, 0, NULL, "no background")
OPTION(WIDTH, "width", 0, SETTING, LENGTH, 1, BTF_MAX_PAGE_POINTS, "LENGTH", "the printed width, as 8.5cm")
OPTION(DPI, "dpi", 0, SETTING, REAL, 1, 20000, "N", "the resolution of a PNG (default 300)")
OPTION(STANDALONE, "standalone", 0, SETTING, FLAG, 0, 0, NULL, "tex: a whole document")
OPTION(SVG_TEXT, "svg-text", 0, SETTING, FLAG, 0, 0, NULL, "svg, html: editable text instead of outlines")

GROUP("Galleries")
OPTION(JOBS, "jobs", 'j', COMMAND_LINE, INTEGER, 1, 1024, "N", "worker processes (default: one a core)")
OPTION(SHARD, "shard", 0, COMMAND_LINE, TEXT, 0, 0, "I/N", "draw only part I of N, from 1")
OPTION(FORCE, "force", 0, COMMAND_LINE, FLAG, 0, 0, NULL, "redraw what is up to date too")
// clang-format on
