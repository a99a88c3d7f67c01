// Vitest rewrites import() in the files that it loads. This one is loaded by Node itself.
module.exports = (url) => import(url);
