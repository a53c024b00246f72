export const useToast = () => 'app'
