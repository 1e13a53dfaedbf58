// The yardstick of the kernels' benchmark: every cell in closed form, four at a time in 128-bit vectors.
// Usage: closed-form rectangle|plume SIZE REPEATS OUT. Writes the float32 grid and prints the least time in ms.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

// atan(high) − atan(low), with one polynomial.
static inline float angle_between(float low, float high) {
  float y = high - low, x = 1 + low * high, t = fminf(y, fabsf(x)) / fmaxf(y, fabsf(x)), s = t * t;
  float angle = t * (0.99997726f + s * (-0.33262347f + s * (0.19354346f + s * (-0.11643287f + s * (0.05265332f - s * 0.0117212f)))));
  return 1.57079633f - copysignf(y > fabsf(x) ? angle : 1.57079633f - angle, x);
}

static inline float polynomial_exp(float x) {
  float power = fmaxf(x, -80) * 1.44269504f;
  int whole = (int)(power - 0.5f);
  float part = power - whole;
  union { int bits; float value; } scale = {(whole + 127) << 23};
  return scale.value * (1 + part * (0.6931472f + part * (0.2402265f + part * (0.0555041f + part * (0.0096181f + part * 0.0013334f)))));
}

typedef struct { float out, along, up; } Vector;

// Lambert's formula for a face at `depth`, from `left` to `right` and from `low` to `high` as the target sees it.
static inline Vector face(float depth, float left, float right, float low, float high) {
  float d2 = depth * depth;
  float top = 1 / sqrtf(d2 + high * high), bottom = 1 / sqrtf(d2 + low * low);
  float near = 1 / sqrtf(d2 + left * left), far = 1 / sqrtf(d2 + right * right);
  top *= angle_between(left * top, right * top);
  bottom *= angle_between(left * bottom, right * bottom);
  near *= angle_between(low * near, high * near);
  far *= angle_between(low * far, high * far);
  float seen = depth > 0 ? 0.15915494f : 0;
  return (Vector){seen * (high * top - low * bottom + right * far - left * near), seen * depth * (near - far), seen * depth * (bottom - top)};
}

// A flame of 100 × 60 × 23.8 m at 30 kW/m², seen from 1.8 m at 70 % humidity, over ±200 m.
static void rectangle(int size, float *restrict grid) {
  float cell = 400.0f / size, clearness = 0.79f * powf(30.5f * 100 / 70, 1 / 16.0f);
  for (int row = 0; row < size; row++, grid += size) {
    float y = fabsf((row + 0.5f) * cell - 200);
    for (int column = 0; column < size; column++) {
      float x = fabsf((column + 0.5f) * cell - 200), dx = fmaxf(x - 50, 0), dy = fmaxf(y - 30, 0);
      Vector north = face(y - 30, -50 - x, 50 - x, -1.8f, 22), east = face(x - 50, -30 - y, 30 - y, -1.8f, 22);
      float fx = north.along - east.out, fy = east.along - north.out, fz = north.up + east.up, d2 = dx * dx + dy * dy;
      float tau = fminf(1, clearness / sqrtf(sqrtf(sqrtf(sqrtf(sqrtf(d2 + 1e-12f))))));
      float flux = 30 * tau * sqrtf(fx * fx + fy * fy + fz * fz);
      grid[column] = d2 > 0 ? flux : 30;
    }
  }
}

// 1 kg/s at 10 m in D5 from 235°, seen at 1.5 m over 0 to 4 km, in mg/m³.
static void plume(int size, float *restrict grid) {
  float cell = 4000.0f / size, east = 0.81915204f, north = 0.57357644f;
  for (int row = 0; row < size; row++, grid += size) {
    float y = (row + 0.5f) * cell;
    for (int column = 0; column < size; column++) {
      float x = (column + 0.5f) * cell, down = x * east + y * north, across = y * east - x * north;
      float overY = sqrtf(1 + 0.0001f * down) / (0.08f * down), overZ = sqrtf(1 + 0.0015f * down) / (0.06f * down);
      float side = -0.5f * across * across * overY * overY, rise = -0.5f * overZ * overZ;
      grid[column] = 31830.99f * overY * overZ * (polynomial_exp(side + 72.25f * rise) + polynomial_exp(side + 132.25f * rise));
    }
  }
}

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * now.tv_sec + now.tv_nsec / 1e6;
}

int main(int count, char **words) {
  if (count != 5) return 2;
  int size = atoi(words[2]);
  float *grid = malloc(sizeof(float) * size * size);
  double least = 1e30;
  for (int run = atoi(words[3]); run > 0; run--) {
    double start = milliseconds();
    (strcmp(words[1], "plume") == 0 ? plume : rectangle)(size, grid);
    least = fmin(least, milliseconds() - start);
  }
  FILE *out = fopen(words[4], "wb");
  if (!out || fwrite(grid, sizeof(float) * size, size, out) != (size_t)size || fclose(out) != 0) return 1;
  printf("%f\n", least);
}
