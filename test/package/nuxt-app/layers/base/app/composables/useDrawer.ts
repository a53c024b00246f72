export const useDrawer = () => 'layer'
