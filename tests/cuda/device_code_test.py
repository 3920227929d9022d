#!/usr/bin/env python3
"""Checks the PTX of device_code.cu. Usage: device_code_test.py NVCC [FLAG...]"""

import pathlib
import re
import subprocess
import sys
import tempfile

WANTED = {"answers": "// right", "traps": "trap;", "refuses": "hfset_cannot_make_this_call_in_device_code"}

with tempfile.TemporaryDirectory() as folder:
    output = pathlib.Path(folder, "device_code.ptx")
    subprocess.run([*sys.argv[1:], "-ptx", pathlib.Path(__file__).with_name("device_code.cu"), "-o", output], check=True)
    kernels = dict(re.findall(r"\.entry (\w+)\((.*?)^}", output.read_text(), re.DOTALL | re.MULTILINE))

kinds = {name: name.split("_")[0] for name in kernels}
wrong = [f"{name} lacks '{WANTED[kind]}'" for name, kind in kinds.items() if WANTED[kind] not in kernels[name]]
wrong += [f"{name} is refused" for name, kind in kinds.items() if kind != "refuses" and WANTED["refuses"] in kernels[name]]
print("\n".join(wrong) or f"All {len(kernels)} kernels hold.")
sys.exit(1 if wrong or set(kinds.values()) != set(WANTED) else 0)
