<script setup vapor>
import Tag from './Tag.vue'
</script>

<template>
  <Tag>Content</Tag>
</template>
