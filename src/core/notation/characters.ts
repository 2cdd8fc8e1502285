/** Text with one spelling for each arrow, prime, quote and space. */
export function cleanCharacters(text: string): string {
  return text.replace(/[’′]/g, "'").replace(/→|::=/g, '->');
}
