#include "hull/rows.hpp"

#include <numeric>

#include "hullvar/core/error.hpp"

namespace hullvar {
namespace {

/// Offsets that need more rows than this are noise, not a hull.
constexpr std::size_t most_rows = 4000;
/// The largest section gives a row through each offset, if it has no more than this many.
constexpr std::size_t few_offsets = 24;

class RowRunner {
public:
    RowRunner(const std::vector<Band>& bands, double tolerance, LoneKnuckle lone)
        : bands_(bands), tolerance_(tolerance), rows_(2) {
        for (std::size_t i = 0; i < bands.size(); ++i) {
            rows_[0].push_back(bands[i].range().low);
            rows_[1].push_back(bands[i].range().high);
            if (i > 0) {
                matchings_.emplace_back(bands[i - 1], bands[i], lone);
            }
        }
    }

    std::vector<std::vector<Span>> run() {
        // From the middle outward, as the rows of the middle body serve the most stations.
        std::vector<std::size_t> order(bands_.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
            return from_middle(a) < from_middle(b);
        });
        const Band& middle = bands_[order.front()];
        if (middle.measure() == Band::Measure::height && middle.knots().size() <= few_offsets) {
            for (std::size_t k = 1; k + 1 < middle.knots().size(); ++k) {
                add_row(k, order.front(), middle.knots()[k]);
            }
        }
        for (std::size_t count = 0; count != rows_.size();) {
            count = rows_.size();
            for (const std::size_t station : order) {
                refine(station);
            }
        }
        std::vector<std::vector<Span>> spans(bands_.size());
        for (std::size_t i = 0; i < bands_.size(); ++i) {
            for (std::size_t k = 1; k < rows_.size(); ++k) {
                spans[i].push_back(bands_[i].between(rows_[k - 1][i], rows_[k][i]));
            }
        }
        return spans;
    }

private:
    double from_middle(std::size_t station) const {
        return std::abs(station - (bands_.size() - 1) / 2.0);
    }

    void refine(std::size_t station) {
        for (std::size_t k = 1; k < rows_.size();) {
            const auto w =
                bands_[station].split(rows_[k - 1][station], rows_[k][station], tolerance_);
            if (w && rows_[k - 1][station] < *w && *w < rows_[k][station]) {
                add_row(k, station, *w);
            } else {
                ++k;
            }
        }
    }

    /// Runs a row from one point to both ends of the ship, and puts it before the row `index`.
    void add_row(std::size_t index, std::size_t station, double w) {
        if (rows_.size() > most_rows) {
            throw InputError("The offsets are too ragged to skin. Smooth them, or use fewer.");
        }
        std::vector<double> row(bands_.size(), w);
        // A row that all but meets an offset or another row does meet it, and leaves no sliver.
        const auto settle = [&](std::size_t i, double guess) {
            const double near = 0.1 * tolerance_;
            const double low = rows_[index - 1][i];
            const double high = rows_[index][i];
            const double at = bands_[i].snapped(guess, near);
            row[i] = at < low + near ? low : at > high - near ? high : at;
        };
        for (std::size_t i = station; i + 1 < bands_.size(); ++i) {
            settle(i + 1, matchings_[i].forward(row[i]));
        }
        for (std::size_t i = station; i-- > 0;) {
            settle(i, matchings_[i].backward(row[i + 1]));
        }
        rows_.insert(rows_.begin() + index, std::move(row));
    }

    const std::vector<Band>& bands_;
    double tolerance_;
    std::vector<Matching> matchings_;
    std::vector<std::vector<double>> rows_;  ///< w at each station, for each row in order.
};

}  // namespace

std::vector<std::vector<Span>> common_rows(const std::vector<Band>& bands, double tolerance,
                                           LoneKnuckle lone) {
    return RowRunner(bands, tolerance, lone).run();
}

}  // namespace hullvar
