#!/usr/bin/env bash
# The cards of the atlas have captions of their own, and not their figures' help text.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

says 0 drawn btfig gallery atlas -o atlas
same "$(grep -cE '<p>(Every historic tree|One history) of [5-8] keys' atlas/index.html)" "$(grep -c '<figure>' atlas/index.html)"
for order in 4 5; do pdftotext "atlas/all-of-8-order$order.pdf" - | grep -q "at order $order"; done
