// Stands in for ts-morph in the browser.
export { default as ts } from "typescript";
