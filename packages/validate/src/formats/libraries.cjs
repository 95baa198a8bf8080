// CommonJS, because `require` is the one way to load a module on first use that is synchronous and that bundlers follow.
exports.loadEmail = () => require('validator/lib/isEmail.js');
exports.loadFQDN = () => require('validator/lib/isFQDN.js');
exports.loadIP = () => require('validator/lib/isIP.js');
exports.loadIBAN = () => require('validator/lib/isIBAN.js');
exports.loadCreditCard = () => require('validator/lib/isCreditCard.js');
exports.loadISBN = () => require('validator/lib/isISBN.js');
