/** The classes that `BadgeUnstyled` sets. `invisible` goes on the badge. */
export const badgeUnstyledClasses = {
  root: 'MuiBadge-root',
  badge: 'MuiBadge-badge',
  invisible: 'MuiBadge-invisible',
} as const
