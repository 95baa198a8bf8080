# A bare map, with fields that are named like sections.
name: required|trim
age: [required, int, "between:18,99"]
rules: ["regex:^a|b$"]
labels: string
tags.*: string|maxLen:3
