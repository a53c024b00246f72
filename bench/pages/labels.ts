export const labels = (count: number) => Array.from({ length: count }, (_, index) => `Item ${index + 1}`)
