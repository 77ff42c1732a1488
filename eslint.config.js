import js from "@eslint/js";

const parsesMarkup = ["innerHTML", "outerHTML", "insertAdjacentHTML", "srcdoc", "writeln"];

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  {
    rules: {
      "no-undef": "off", // tsc checks names against the browser's own declarations.
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-console": "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...parsesMarkup.map((property) => ({
          property,
          message: "Users' text must stay text: build nodes with h().",
        })),
      ],
    },
  },
];
