// Paints a hull without a graphics card: a parallel projection, a depth buffer, and a colour for
// each sample from the normal and the curvature there. The lights and the stripes are those of the
// window's shader, in gui/widgets/scene_renderer.cpp.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "hullvar/core/error.hpp"
#include "hullvar/drawing/shading.hpp"

namespace hullvar {
namespace shading {
namespace {

constexpr int samples_per_pixel = 2;  ///< Each way.
constexpr Vec3 white{255, 255, 255};

/// Turns ship axes into the eye's: x to the right, y up, and z toward the eye.
class Eye {
public:
    explicit Eye(const Viewpoint& from) {
        const double bearing = from.bearing * std::numbers::pi / 180;
        const double elevation = from.elevation * std::numbers::pi / 180;
        right_ = {-std::sin(bearing), std::cos(bearing), 0};
        toward_ = {std::cos(elevation) * std::cos(bearing), std::cos(elevation) * std::sin(bearing),
                   std::sin(elevation)};
        up_ = cross(toward_, right_);
    }

    Vec3 operator()(Vec3 a) const { return {dot(a, right_), dot(a, up_), dot(a, toward_)}; }

private:
    Vec3 right_;
    Vec3 up_;
    Vec3 toward_;
};

Vec3 channels(std::uint32_t rgb) {
    return {static_cast<double>((rgb >> 16U) & 0xFFU), static_cast<double>((rgb >> 8U) & 0xFFU),
            static_cast<double>(rgb & 0xFFU)};
}

std::uint32_t packed(Vec3 colour) {
    const auto byte = [](double value) {
        return static_cast<std::uint32_t>(std::lround(std::clamp(value, 0.0, 255.0)));
    };
    return byte(colour.x) << 16U | byte(colour.y) << 8U | byte(colour.z);
}

Vec3 scale_colour(double share) {
    const auto& colours = CurvatureScale::colours;
    const double place = share * (colours.size() - 1);
    const std::size_t step = std::min(static_cast<std::size_t>(place), colours.size() - 2);
    return mix(channels(colours[step]), channels(colours[step + 1]), place - step);
}

double key_light(Vec3 normal) {
    return std::max(dot(normal, {-0.36, 0.48, 0.8}), 0.0);
}

/// Level strip lights, as the surface mirrors them. `place` runs from −1 to 1 over the picture.
Vec3 zebra_colour(Vec3 normal, Vec2 place) {
    const Vec3 sight = normalized(Vec3{0.3 * place.x, 0.3 * place.y, -1});
    const Vec3 mirrored = sight - 2 * dot(sight, normal) * normal;
    const double wave = std::sin(24 * std::asin(std::clamp(mirrored.y, -1.0, 1.0)));
    const double t = std::clamp(0.5 + wave / 0.4, 0.0, 1.0);
    return (0.1 + t * t * (3 - 2 * t) * (0.55 + 0.3 * key_light(normal))) * white;
}

/// Knows which triangle each sample of a picture sees. Samples count from the bottom left.
class DepthBuffer {
public:
    static constexpr std::uint32_t nothing = -1;

    /// `points` are the mesh's vertices, with x and y in samples, and z toward the eye.
    DepthBuffer(const Mesh& mesh, std::vector<Vec3> points, int width, int height)
        : mesh_(mesh), points_(std::move(points)), width_(width), seen_(width * height, nothing) {
        std::vector<float> depths(seen_.size(), std::numeric_limits<float>::lowest());
        for (std::uint32_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
            const auto [a, b, c] = mesh.triangles[triangle];
            Box box;
            for (const std::uint32_t vertex : {a, b, c}) {
                box.add(points_[vertex]);
            }
            const auto within = [](double value, int count) {
                return static_cast<int>(std::clamp<double>(std::ceil(value), 0, count));
            };
            const int left = within(box.x.low, width);
            const int right = within(box.x.high, width);
            for (int y = within(box.y.low, height); y < within(box.y.high, height); ++y) {
                for (int x = left; x < right; ++x) {
                    const Vec3 share = shares(triangle, x, y);
                    const float depth = dot(share, {points_[a].z, points_[b].z, points_[c].z});
                    if (std::min({share.x, share.y, share.z}) >= -1e-9 &&
                        depth > depths[y * width + x]) {
                        depths[y * width + x] = depth;
                        seen_[y * width + x] = triangle;
                    }
                }
            }
        }
    }

    std::uint32_t seen(int x, int y) const { return seen_[y * width_ + x]; }

    /// The share that each of a triangle's vertices has in a sample; one is negative outside it.
    Vec3 shares(std::uint32_t triangle, int x, int y) const {
        const auto from_sample = [&](int corner) {
            const Vec3 point = points_[mesh_.triangles[triangle][corner]];
            return Vec2{point.x - x, point.y - y};
        };
        const Vec2 a = from_sample(0);
        const Vec2 b = from_sample(1);
        const Vec2 c = from_sample(2);
        const Vec3 areas{cross(b, c), cross(c, a), cross(a, b)};
        const double whole = areas.x + areas.y + areas.z;
        return whole != 0 ? (1 / whole) * areas : Vec3{-1, -1, -1};
    }

private:
    const Mesh& mesh_;
    std::vector<Vec3> points_;
    int width_;
    std::vector<std::uint32_t> seen_;
};

/// The hull's part of a picture, which lies between a band for the title and one for the legend.
class HullPainter {
public:
    HullPainter(const Ship& ship, Shading shading, const Viewpoint& from)
        : hull_(curved_mesh(*ship.shape, 400'000)),
          shading_(shading),
          scale_(curvature_scale(shading, ship.beam())),
          eye_(from) {
        const Interval x = ship.shape->bounds().x;
        const Interval framed{mix(x.low, x.high, from.part.low),
                              mix(x.low, x.high, from.part.high)};
        // Edges, since a box has no vertex between its ends.
        for (const Triangle& triangle : hull_.mesh.triangles) {
            for (std::size_t i = 0; i < 3; ++i) {
                const Vec3 a = hull_.mesh.vertices[triangle[i]];
                const Vec3 b = hull_.mesh.vertices[triangle[(i + 1) % 3]];
                const double nearest = std::clamp(a.x, framed.low, framed.high);
                if (nearest == a.x) {
                    frame_.add(eye_(a));
                } else if ((a.x < nearest) != (b.x < nearest)) {
                    frame_.add(eye_(mix(a, b, (nearest - a.x) / (b.x - a.x))));
                }
            }
        }
    }

    const CurvatureScale& scale() const { return scale_; }

    /// The height that suits a picture of this width.
    int height_for(int width) const {
        return static_cast<int>(width *
                                std::clamp(frame_.y.length() / frame_.x.length(), 0.1, 0.65));
    }

    /// Fills `height` rows of the picture, from the row `bottom` upward.
    void paint(Picture& picture, int bottom, int height) const {
        const Vec2 size = samples_per_pixel * Vec2{1.0 * picture.width, 1.0 * height};
        const double zoom = 0.96 * std::min(size.x / frame_.x.length(), size.y / frame_.y.length());
        std::vector<Vec3> points;
        points.reserve(hull_.mesh.vertices.size());
        for (const Vec3 vertex : hull_.mesh.vertices) {
            const Vec3 seen = eye_(vertex);
            points.push_back({size.x / 2 + zoom * (seen.x - frame_.x.middle()),
                              size.y / 2 + zoom * (seen.y - frame_.y.middle()), seen.z});
        }
        const DepthBuffer buffer(hull_.mesh, std::move(points), static_cast<int>(size.x),
                                 static_cast<int>(size.y));
        constexpr int samples = samples_per_pixel * samples_per_pixel;
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < picture.width; ++x) {
                Vec3 sum;
                for (int i = 0; i < samples; ++i) {
                    sum = sum + colour_at(buffer, samples_per_pixel * x + i % samples_per_pixel,
                                          samples_per_pixel * y + i / samples_per_pixel, size);
                }
                picture.pixels[(picture.height - 1 - bottom - y) * picture.width + x] =
                    packed((1.0 / samples) * sum);
            }
        }
    }

private:
    Vec3 colour_at(const DepthBuffer& buffer, int x, int y, Vec2 size) const {
        const std::uint32_t seen = buffer.seen(x, y);
        if (seen == DepthBuffer::nothing) {
            return white;
        }
        const Triangle& triangle = hull_.mesh.triangles[seen];
        const Vec3 share = buffer.shares(seen, x, y);
        const auto between = [&](const auto& values) {
            return share.x * values[triangle[0]] + share.y * values[triangle[1]] +
                   share.z * values[triangle[2]];
        };
        Vec3 normal = normalized(eye_(between(hull_.normals)));
        normal = normal.z < 0 ? -1.0 * normal : normal;
        if (shading_ == Shading::zebra) {
            const double longer = std::max(size.x, size.y);
            return zebra_colour(normal, {(2 * x - size.x) / longer, (2 * y - size.y) / longer});
        }
        const double value =
            between(shading_ == Shading::mean_curvature ? hull_.mean : hull_.gaussian);
        return (0.75 + 0.25 * key_light(normal)) * scale_colour(scale_.share(value));
    }

    CurvedMesh hull_;
    Shading shading_;
    CurvatureScale scale_;
    Eye eye_;
    Box frame_;  ///< What is to be seen, in the eye's axes.
};

/// `line` is the height of a line of text, in pixels.
void add_legend(Picture& picture, const CurvatureScale& scale, int line) {
    const int left = 3 * line;
    const int length = std::min(30 * line, picture.width - 2 * left);
    for (int y = 2 * line; y < 3 * line; ++y) {
        for (int x = 0; x <= length; ++x) {
            picture.pixels[(picture.height - 1 - y) * picture.width + left + x] =
                packed(scale_colour(1.0 * x / length));
        }
    }
    picture.labels.push_back(
        {Role::text, scale.title, {1.0 * left, 3.9 * line}, 1.0 * line, Drawing::Align::start});
    for (const double mark : scale.marks) {
        picture.labels.push_back({Role::text,
                                  fmt::format("{:g}", mark),
                                  {left + length * scale.share(mark), 1.2 * line},
                                  0.9 * line});
    }
}

}  // namespace
}  // namespace shading

std::span<const Viewpoint> viewpoints() {
    static constexpr std::array<Viewpoint, 7> all{{{"bow", -35, -14, {0.75, 1}},
                                                   {"stern", -145, -14, {0, 0.25}},
                                                   {"side", -90, 0},
                                                   {"ahead", 0, 0},
                                                   {"astern", 180, 0},
                                                   {"below", -90, -90},
                                                   {"above", -90, 90}}};
    return all;
}

Picture shaded_picture(const Ship& ship, Shading shading, const Viewpoint& from, int width) {
    if (width < 400 || width > 4000) {
        throw InputError(fmt::format("A picture must be 400 to 4000 pixels wide, not {}.", width));
    }
    const shading::HullPainter painter(ship, shading, from);
    const bool has_legend = shading != Shading::zebra;
    const int line = std::max(11, width / 80);
    const int foot = (has_legend ? 5 : 1) * line;
    const int height = painter.height_for(width);
    Picture picture{width, foot + height + 3 * line};
    picture.pixels.assign(picture.width * picture.height, shading::packed(shading::white));
    painter.paint(picture, foot, height);
    picture.labels.push_back({Role::text,
                              ship.particulars.name,
                              {1.0 * line, picture.height - 1.5 * line},
                              1.2 * line,
                              Drawing::Align::start});
    if (has_legend) {
        shading::add_legend(picture, painter.scale(), line);
    }
    return picture;
}

}  // namespace hullvar
