#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "semrange/detail/inlining.hpp"

namespace semrange::detail {

/// A vector of plain values that allocates only past `Inside` of them. Boost has one, but no public
/// header may need Boost.
template <class T, std::uint32_t Inside>
class SmallVector {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  SmallVector() { data_ = inside_.data(); }
  SmallVector(const SmallVector& other) : SmallVector() { append(other.data_, other.size_); }
  SmallVector(SmallVector&& other) noexcept { take(other); }
  SmallVector& operator=(SmallVector other) noexcept {
    release();
    take(other);
    return *this;
  }
  ~SmallVector() { release(); }

  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] const T* begin() const { return data_; }
  [[nodiscard]] const T* end() const { return data_ + size_; }
  [[nodiscard]] const T& back() const { return data_[size_ - 1]; }
  const T& operator[](std::size_t index) const { return data_[index]; }
  T* begin() { return data_; }
  T* end() { return data_ + size_; }
  T& back() { return data_[size_ - 1]; }
  T& operator[](std::size_t index) { return data_[index]; }

  /// Null once the values have left for the heap. Unlike `begin`, it reads no pointer.
  [[nodiscard]] const T* inside() const { return capacity_ == Inside ? inside_.data() : nullptr; }

  /// The end, with room for `count` more values. `set_size` keeps those that were written.
  SEMRANGE_INLINE T* room_for(std::size_t count) {
    if (size_ + count > capacity_) {
      grow(size_ + count);
    }
    return end();
  }
  void set_size(std::size_t size) { size_ = static_cast<std::uint32_t>(size); }

  SEMRANGE_INLINE void push_back(T value) {
    *room_for(1) = value;
    ++size_;
  }
  void append(const T* values, std::size_t count) {
    std::copy_n(values, count, room_for(count));
    set_size(size_ + count);
  }

  friend bool operator==(const SmallVector& a, const SmallVector& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
  }

 private:
  SEMRANGE_NOINLINE void grow(std::size_t least) {
    const std::size_t capacity = (std::max)(least, std::size_t{2} * capacity_);
    T* grown = new T[capacity];
    std::copy_n(data_, size_, grown);
    release();
    data_ = grown;
    capacity_ = static_cast<std::uint32_t>(capacity);
  }

  void take(SmallVector& other) {
    size_ = other.size_;
    capacity_ = other.capacity_;
    if (capacity_ == Inside) {
      data_ = inside_.data();
      std::memcpy(data_, other.data_, size_ * sizeof(T));
    } else {
      data_ = other.data_;
      other.data_ = other.inside_.data();
      other.size_ = 0;
      other.capacity_ = Inside;
    }
  }

  void release() {
    if (capacity_ != Inside) {
      delete[] data_;
    }
  }

  T* data_;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = Inside;
  std::array<T, Inside> inside_;
};

}  // namespace semrange::detail
