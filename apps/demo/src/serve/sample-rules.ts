import type { Definition } from '../rules/definition.js';

/** The form that is served when no rules file is given. */
export const SAMPLE_RULES: Definition = {
  rules: {
    name: 'required|trim|minLen:2|maxLen:60',
    email: 'required|trim|lower|email',
    age: 'required|int|between:18,120',
    plan: 'in:free,pro|default:free',
    website: 'fullUrl',
    avatar: 'image|maxSize:2MB',
  },
  labels: { name: 'Name', email: 'Email', age: 'Age', plan: 'Plan', website: 'Website', avatar: 'Picture' },
};
