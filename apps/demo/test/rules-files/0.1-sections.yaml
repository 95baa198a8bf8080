rules:
  name: &needed required|trim
  age: required|int|between:18,99
  rules: regex:^(a|b)$
  tags.*: string|maxLen:3
messages:
  name.required: "{field} is missing"
  age: { between: "from {0} to {1}" }
  tags.*: ["maxLen:too long"]
  regex: no match
labels:
  name: Full name
scenes:
  short: [name]
options:
  strict: false
  stopOnError: field
  skipOnEmpty: true
  requiredByDefault: false
  unknown: strip
  maxErrors: 100
  locale: en
  compile: auto
