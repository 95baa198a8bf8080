# Nested records: a dot steps into an object, and * into each item of a list.
rules:
  number: required|regex:^A-\d{4}$
  placed: required|dateTime
  customer.name: required|string|maxLen:60
  customer.email: required|email
  delivery: required|in:post,pickup
  address: requiredIf:delivery,post|string
  items: required|array|maxLen:50
  items.*.sku: required|string|distinct
  items.*.quantity: required|int|min:1
  items.*.price: required|number|min:0|multipleOf:0.01

messages:
  number.regex: An order number looks like A-1234.
  address.requiredIf: An order that goes by post needs an address.
