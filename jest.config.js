const unit = require('./jest.unit.config.js');

module.exports = { ...unit, testPathIgnorePatterns: ['/node_modules/'] };
