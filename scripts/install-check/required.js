// The other half of mixed.mjs.
module.exports = {
  core: require('zk-docent'),
  recipes: require('zk-docent/recipes'),
  fake: require('zk-docent/fake'),
  native: require('zk-docent/native'),
  testing: require('zk-docent/testing'),
  wire: require('zk-docent/wire'),
};
