#include <algorithm>
#include <cmath>

#include "hullvar/drawing/shading.hpp"

namespace hullvar {

double CurvatureScale::share(double value) const {
    return std::clamp(0.5 + 0.5 * std::asinh(value / even) / std::asinh(limit / even), 0.0, 1.0);
}

CurvatureScale curvature_scale(Shading shading, double beam) {
    // About the curvature of a bilge or a bulb, to the nearest power of ten.
    const double tight = std::pow(10.0, std::round(std::log10(20 / beam)));
    if (shading == Shading::gaussian_curvature) {
        // A hull is far straighter along than across, so the product is far below tight².
        const double limit = 0.1 * tight * tight;
        return {"Gaussian curvature (1/m²): saddle < 0 < dome or bowl",
                limit / 1e5,
                limit,
                {-limit, -limit / 100, -limit / 1e4, 0, limit / 1e4, limit / 100, limit}};
    }
    return {"Mean curvature (1/m): hollow < 0 < round",
            tight / 500,
            tight,
            {-tight, -tight / 10, -tight / 100, 0, tight / 100, tight / 10, tight}};
}

}  // namespace hullvar
