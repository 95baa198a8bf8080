# The rules for a staff list. "orgkit rules" explains each one.
rules:
  id: required|int|min:1
  name: required|squish|normalize|maxLen:60
  email: required|trim|lower|email
  age: required|int|between:18,100
  team: required|lower|in:design,engineering,sales,support
  salary: number|min:0
  started: required|date
  remote: bool|default:false
  phone: e164
  skills: strToArray|maxLen:5
  skills.*: string|maxLen:20

labels:
  id: Staff number
  name: Name
  email: Email
  age: Age
  team: Team
  salary: Salary
  started: Start date
  remote: Works remotely
  phone: Phone
  skills: Skills

scenes:
  contact: [name, email, phone]
