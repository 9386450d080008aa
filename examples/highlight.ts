// Marks what a user searched for in a piece of HTML output, however it was spelt or typed.

import { caselessFindAll } from 'icu-strings';

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function highlight(text: string, query: string): string {
  let html = '';
  let copied = 0;
  for (const { start, end } of caselessFindAll(text, query, { normalize: 'search' })) {
    // An empty query matches between every two characters.
    if (start === end) break;
    html += `${escapeHtml(text.slice(copied, start))}<mark>${escapeHtml(text.slice(start, end))}</mark>`;
    copied = end;
  }
  return html + escapeHtml(text.slice(copied));
}

// Lowercasing makes each İ longer, so offsets found that way would be two too far to the right.
console.log(highlight('İzmir & İstanbul: Café', 'cafe'));
console.log(highlight('Hauptstraße 1, HAUPTSTRASSE 2', 'strasse'));
console.log(highlight('Masło at the Baker’s', 'maslo'));
console.log(highlight('Masło at the Baker’s', "baker's"));
console.log(highlight('Masło', ''));

// A query that stops in mid-character marks the whole character.
console.log(highlight('किताब', 'क'));
