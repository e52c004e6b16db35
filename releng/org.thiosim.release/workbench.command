#!/bin/sh
# Opens the workbench on a double click in the Finder.
exec "$(dirname -- "$0")/thiosim" workbench
