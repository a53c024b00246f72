<script setup lang="ts">
import { BadgeUnstyled, useBadge } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'

const count = ref(8)
const { displayValue, getBadgeProps } = useBadge({
  badgeContent: count,
  max: 20,
})
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row" style="gap: 24px">
      <BadgeUnstyled class="demo-input" :badge-content="count" :max="9">
        Inbox
      </BadgeUnstyled>
      <BadgeUnstyled
        class="demo-input"
        component="div"
        :badge-content="count"
        show-zero
        :components="{ Badge: 'b' }"
        :components-props="{ badge: { class: 'square' } }"
      >
        Tasks
      </BadgeUnstyled>
      <span>
        Drafts
        <sup v-bind="getBadgeProps()">{{ displayValue }}</sup>
      </span>
    </div>
    <label class="demo-field">
      Count
      <input v-model.number="count" type="range" max="120" />
    </label>
  </div>
</template>

<style scoped>
.MuiBadge-root {
  position: relative;
}
:deep(.MuiBadge-badge) {
  position: absolute;
  top: 0;
  right: 0;
  min-width: 10px;
  padding: 0 5px;
  border-radius: 10px;
  background: var(--demo-accent);
  color: var(--demo-on-accent);
  font-size: 12px;
  line-height: 20px;
  text-align: center;
  translate: 50% -50%;
}
:deep(.square) {
  border-radius: 4px;
}
:deep([data-invisible]:not(.MuiBadge-root)) {
  display: none;
}
</style>
