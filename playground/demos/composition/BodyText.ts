import { useRender } from 'plinth-vue'
import { defineComponent } from 'vue'

export const BodyText = defineComponent(
  (props: { render?: useRender.RenderProp<object> }) =>
    useRender({
      defaultTagName: 'p',
      render: () => props.render,
      props: { style: 'margin: 0' },
    }),
  { props: ['render'] },
)
