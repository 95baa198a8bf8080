export function loadEmail(): unknown;
export function loadFQDN(): unknown;
export function loadIP(): unknown;
export function loadIBAN(): unknown;
export function loadCreditCard(): unknown;
export function loadISBN(): unknown;
