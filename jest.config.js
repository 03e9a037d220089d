module.exports = {
  roots: ["<rootDir>/test"],
  testRegex: "\\.test\\.ts$",
  transform: {
    "\\.wat$": "<rootDir>/scripts/wat.js",
    "\\.tsx?$": [
      "ts-jest",
      {
        tsconfig: {
          module: "commonjs",
          target: "es2022",
          isolatedModules: true,
          esModuleInterop: true,
          jsx: "react-jsx",
        },
        diagnostics: false,
      },
    ],
  },
  // Looking Math up through jest's sandbox makes a numerical loop sixty times slower.
  sandboxInjectedGlobals: ["Math"],
  testTimeout: 120_000,
};
