import { AnimatePresence, motion } from 'motion-v'

export default (app) => app.component('AnimatePresence', AnimatePresence).component('MotionDiv', motion.div)
