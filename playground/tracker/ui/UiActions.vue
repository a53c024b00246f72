<!-- The buttons at the foot of a dialog or a drawer. -->
<template>
  <div class="tk-actions"><slot /></div>
</template>

<style scoped>
.tk-actions {
  display: flex;
  justify-content: end;
  gap: 8px;
  margin-top: 20px;
}
</style>
