export const useBadge = () => 'app'
