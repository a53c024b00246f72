<script setup lang="ts">
import { h } from 'vue'
import { BodyText } from './BodyText'
import '../theme.css'
</script>

<template>
  <div class="demo-stage">
    <BodyText>A paragraph, by default.</BodyText>
    <BodyText :render="h('strong')">The same component, as strong.</BodyText>
  </div>
</template>
