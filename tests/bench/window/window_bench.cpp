// Times the real window: opening a hull, and a slider step until every visible view is repainted.
//     window_bench [TAB [METHOD [FINISH OF THE 3D VIEW]]]
//     window_bench Reshaping
#include <fmt/format.h>
#include <sys/resource.h>

#include <QtWidgets>
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <vector>

#include "gui/main_window.hpp"
#include "gui/task.hpp"
#include "gui/widgets/chart.hpp"
#include "gui/widgets/drawing_view.hpp"
#include "gui/widgets/reach_slider.hpp"
#include "support/files.hpp"

namespace {

using hullvar::gui::ReachSlider;

/// Milliseconds by the clock, and of processor time, which other programs do not disturb.
struct Cost {
    double wall = 0;
    double processor = 0;
};

template <class Work>
Cost cost_of(Work work) {
    const auto start = std::chrono::steady_clock::now();
    const std::clock_t processor_start = std::clock();
    work();
    QApplication::processEvents();
    return {
        std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count(),
        1000.0 * (std::clock() - processor_start) / CLOCKS_PER_SEC};
}

double percentile(std::vector<Cost> costs, double Cost::*kind, double share) {
    std::ranges::sort(costs, {}, kind);
    return costs[static_cast<std::size_t>(share * (costs.size() - 1))].*kind;
}

/// 200 steps, or fewer where they are slow.
bool wants_more(const std::vector<Cost>& costs) {
    double spent = 0;
    for (const Cost& cost : costs) {
        spent += cost.processor;
    }
    return costs.size() < 200 && spent < 2000;
}

class PaintCounter : public QObject {
public:
    bool eventFilter(QObject* widget, QEvent* event) override {
        count += event->type() == QEvent::Paint &&
                 static_cast<QWidget*>(widget)->cursor().shape() == Qt::CrossCursor;
        return false;
    }
    int count = 0;
};

void finish_background_work() {
    do {
        QThread::msleep(2);
        QApplication::processEvents();
    } while (hullvar::gui::tasks_are_running());
}

void show_tab(QWidget& window, const QString& title) {
    for (QTabBar* tabs : window.findChildren<QTabBar*>()) {
        for (int i = 0; i < tabs->count(); ++i) {
            if (tabs->tabText(i) == title) {
                tabs->setCurrentIndex(i);
            }
        }
    }
    finish_background_work();
}

/// Drags the slider to and fro through 30 positions.
void time_drag(QWidget& window, const char* key, int direction = 1) {
    auto* slider = window.findChild<QWidget*>(key)->findChild<ReachSlider*>();
    if (!slider->isVisible()) {
        return;
    }
    finish_background_work();
    PaintCounter pictures;
    qApp->installEventFilter(&pictures);
    const int start = slider->value();
    std::vector<Cost> costs;
    slider->setSliderDown(true);
    for (int i = 1; wants_more(costs); ++i) {
        costs.push_back(
            cost_of([&] { slider->setValue(start + direction * (30 - std::abs(i % 60 - 30))); }));
    }
    slider->setSliderDown(false);
    const int painted = pictures.count;
    const Cost release = cost_of([&] { emit slider->drag_finished(); });
    fmt::print("{:<14}{:>8.1f}{:>8.1f}{:>12.1f}{:>9.1f}{:>10.1f}{:>10.1f}\n", key,
               percentile(costs, &Cost::wall, 0.5), percentile(costs, &Cost::wall, 0.95),
               percentile(costs, &Cost::processor, 0.5), percentile(costs, &Cost::processor, 0.95),
               release.processor, 1.0 * painted / costs.size());
}

/// Drags a handle to and fro with the mouse, in 30 steps of `step` pixels.
template <class View>
void time_handle(QWidget& window, const char* name, int handle, QPointF step) {
    auto* view = static_cast<View*>(window.findChild<QWidget*>(name));
    const QPointF start = view->handles().pixel_of(handle);
    const auto send = [&](QEvent::Type type, double steps) {
        QMouseEvent event(type, start + steps * step, start, Qt::LeftButton, Qt::LeftButton, {});
        QApplication::sendEvent(view, &event);
    };
    send(QEvent::MouseButtonPress, 0);
    std::vector<Cost> costs;
    for (int i = 1; wants_more(costs); ++i) {
        costs.push_back(cost_of([&] { send(QEvent::MouseMove, 30 - std::abs(i % 60 - 30)); }));
    }
    send(QEvent::MouseButtonRelease, 0);
    fmt::print(
        "Handle of {} moved to all views repainted: median {:.1f} ms, p95 {:.1f} ms; "
        "processor time {:.1f} and {:.1f} ms\n",
        name, percentile(costs, &Cost::wall, 0.5), percentile(costs, &Cost::wall, 0.95),
        percentile(costs, &Cost::processor, 0.5), percentile(costs, &Cost::processor, 0.95));
}

/// Each method's targets are set one after another, so that the last drag meets them all.
void time_reshaping(hullvar::gui::MainWindow& window) {
    using hullvar::gui::Chart;
    using hullvar::gui::DrawingView;
    int refusals = 0;
    const QObject counter;
    QObject::connect(&window.document(), &hullvar::gui::Document::refused, &counter,
                     [&] { ++refusals; });
    const auto start_again = [&](const char* tab) {
        window.document().history().setIndex(0);
        show_tab(window, tab);
    };
    for (const char* method : {"Weighted swing", "Botting", "Alef–Collatz"}) {
        start_again("Overview");
        fmt::print("{}\n", method);
        window.findChild<QComboBox*>("method")->setCurrentText(method);
        time_drag(window, "cb");
        time_drag(window, "dlcb");
        time_drag(window, "cwp");
        time_drag(window, "cm", -1);
    }
    for (const bool hold : {false, true}) {
        fmt::print("Edits, with displacement and LCB {}\n", hold ? "held" : "free");
        const auto start_edit = [&](const char* tab) {
            start_again(tab);
            for (QCheckBox* box : window.findChildren<QCheckBox*>("hold")) {
                if (hold && box->isVisible()) {
                    box->click();
                }
            }
            finish_background_work();
        };
        start_edit("Cp Edit");
        time_handle<Chart>(window, "cp_editor", 14, {0, -0.3});
        start_edit("Stern");
        time_handle<DrawingView>(window, "stern_outline", 1, {0.5, 0});
        start_edit("Bow");
        time_handle<DrawingView>(window, "stem_outline", 4, {0.5, 0});
        time_drag(window, "Bulb length");
    }
    start_again("Fairing");
    fmt::print("Fairing\n");
    time_drag(window, "fairing_limit");
    fmt::print("Refused moves: {}\n", refusals);
}

}  // namespace

int main(int argc, char** argv) {
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    hullvar::gui::set_up_application();
    hullvar::gui::MainWindow window;
    window.resize(1366, 768);
    window.show();
    QApplication::processEvents();

    if (QApplication::arguments().value(1) == "Boat") {
        window.filing().open_sample("gill_netter.hull");
        QApplication::processEvents();
        time_handle<hullvar::gui::DrawingView>(window, "boat_profile", 4, {0, 0.3});
        return 0;
    }
    const bool kcs = hullvar::test::have_real_hulls();
    const Cost opening = cost_of([&] {
        kcs ? window.filing().open(hullvar::test::real_hull("kcs_table.csv").c_str(), {230, 10.8})
            : window.filing().open_sample("merchant.csv");
    });
    fmt::print("Opening {}: {:.0f} ms ({:.0f} ms of processor time)\n",
               kcs ? "the KCS table" : "the merchant sample", opening.wall, opening.processor);

    const QStringList arguments = QApplication::arguments();
    show_tab(window, arguments.value(1));
    window.findChild<QComboBox*>("method")->setCurrentText(arguments.value(2));
    window.findChild<QComboBox*>("finish")->setCurrentText(arguments.value(3));
    QApplication::processEvents();

    fmt::print("Slider step to all views repainted, ms\n{:<14}{:>8}{:>8}{:>12}{:>9}{:>10}{:>10}\n",
               "", "median", "p95", "CPU median", "CPU p95", "release", "pictures");
    if (arguments.value(1) == "Reshaping") {
        time_reshaping(window);
    } else {
        for (const char* key : {"cb", "dlcb", "dlp_fore", "to_beam"}) {
            time_drag(window, key);
        }
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("Greatest resident memory: {} MB\n", usage.ru_maxrss / 1024);
}
