<template>
  <kbd class="tk-key"><slot /></kbd>
</template>

<style scoped>
.tk-key {
  padding: 0 5px;
  border: 1px solid var(--demo-line);
  border-radius: 5px;
  background: var(--demo-stage);
  color: var(--demo-muted);
  font: inherit;
  font-size: 11px;
  font-weight: 500;
  line-height: 18px;

  @media (hover: none) {
    display: none;
  }
}
</style>
