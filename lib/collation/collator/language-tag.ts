const STRENGTHS = { base: 'level1', case: 'level1', accent: 'level2', variant: 'level3' };

/**
 * The tag for which ICU opens a collator with these options. It states each of them, since a locale
 * may have defaults of its own. Section 3.4 of part 5 of UTS #35 has the keys.
 */
export function languageTag(options: Intl.ResolvedCollatorOptions): string {
  const type = options.usage === 'search' ? 'search' : options.collation;
  const [language, extension = ''] = options.locale.split('-u-');
  const keywords = [
    type !== 'default' && `co-${type}`,
    `ka-${options.ignorePunctuation ? 'shifted' : 'noignore'}`,
    `kc-${options.sensitivity === 'case'}`,
    `kf-${options.caseFirst}`,
    // ECMA-402 has canonically equivalent strings compare as equal.
    'kk-true',
    `kn-${options.numeric}`,
    `ks-${STRENGTHS[options.sensitivity as keyof typeof STRENGTHS]}`,
    // This is how a tag spells the locale en_US_POSIX.
    extension.includes('va-posix') && 'va-posix',
  ];
  return `${language}-u-${keywords.filter(Boolean).join('-')}`;
}
