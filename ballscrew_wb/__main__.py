import sys

from ballscrew_wb.cli import main

sys.exit(main())
