#pragma once

#include <random>

#include "hullvar/variation/variation.hpp"

namespace hullvar::test {

/// The same numbers with every standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}
    double between(double low, double high) { return mix(low, high, engine_() / 4294967296.0); }
    double around(double size) { return between(-size, size); }
    bool one_in(unsigned count) { return engine_() % count == 0; }

private:
    std::mt19937 engine_;
};

/// From slight to far out of reach, with any mix of the targets that the method serves.
Step random_request(const Variation& variation, Method method, Dice& dice);

}  // namespace hullvar::test
